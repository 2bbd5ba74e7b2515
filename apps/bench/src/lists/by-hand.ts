const SHARED = "SELECT document_id FROM shares WHERE user_id = $1 AND document_id IS NOT NULL";
const READABLE = `WITH RECURSIVE readable(id) AS (
    SELECT id FROM folders WHERE owner_id = $1
    UNION SELECT folder_id FROM shares WHERE user_id = $1 AND folder_id IS NOT NULL
    UNION SELECT f.id FROM folders f JOIN readable r ON f.parent_id = r.id)
  SELECT id FROM readable`;

const above = (folder: string) => `EXISTS (WITH RECURSIVE above AS (
    SELECT id, parent_id, owner_id FROM folders WHERE id = ${folder}
    UNION SELECT f.id, f.parent_id, f.owner_id FROM folders f JOIN above a ON f.id = a.parent_id)
  SELECT 1 FROM above a
  WHERE a.owner_id = $1 OR EXISTS (SELECT 1 FROM shares s WHERE s.folder_id = a.id AND s.user_id = $1))`;
const isShared = (document: string) => `EXISTS (SELECT 1 FROM shares WHERE document_id = ${document} AND user_id = $1)`;

/** The documents that user $1 may read, in the ways that one would write it. */
export const CONDITIONS = {
  "by hand, IN": `owner_id = $1 OR id IN (${SHARED}) OR folder_id IN (${READABLE})`,
  "by hand, = ANY (ARRAY)": `owner_id = $1 OR id = ANY (ARRAY(${SHARED})) OR folder_id = ANY (ARRAY(${READABLE}))`,
  "by hand, UNION": `id IN (SELECT id FROM documents WHERE owner_id = $1 UNION ${SHARED}
    UNION SELECT id FROM documents WHERE folder_id IN (${READABLE}))`,
};

/** For each row on its own, which suits only a page whose rows come soon. */
export const PER_ROW = `owner_id = $1 OR ${isShared("documents.id")} OR ${above("documents.folder_id")}`;

/** Whether user $1 may read the document $2, which is not theirs and lies in the folder $3. */
export const CHECK = `SELECT ${isShared("$2")} OR ${above("$3")} AS allowed`;

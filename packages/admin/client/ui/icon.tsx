/** @jsxImportSource preact */
const PATHS = {
  roles: "M12 3 4.5 6v6c0 4.5 3 7.5 7.5 9 4.5-1.5 7.5-4.5 7.5-9V6z",
  users: "M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8zm-7 8c.7-3.3 3.5-5 7-5s6.3 1.7 7 5",
  policies: "M6 3h8l4 4v14H6zm3.5 9h5m-5 4h5",
  check: "M11 18a7 7 0 1 0 0-14 7 7 0 0 0 0 14zm5-2 4.5 4.5",
  history: "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18zm0-14v5l3 2",
  back: "M19 12H5m6-6-6 6 6 6",
  add: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  close: "m6 6 12 12M18 6 6 18",
  yes: "m5 12.5 4.5 4.5L19 7.5",
  warning: "M12 4 2.5 20h19zm0 6v4.5m0 2.8v.2",
  info: "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18zm0-10v5.5m0-9v.2",
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

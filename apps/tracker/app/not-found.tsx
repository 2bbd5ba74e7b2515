export default function NotFound() {
  return <h1>There is nothing here that you may see.</h1>;
}

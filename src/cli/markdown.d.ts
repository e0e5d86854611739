/** The build inlines such a file as text. */
declare module "*.md" {
  const text: string;
  export default text;
}

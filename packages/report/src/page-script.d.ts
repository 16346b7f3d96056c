/** The text of browser/main.ts with all that it imports, as the build bundles it. */
declare const script: string;
export default script;

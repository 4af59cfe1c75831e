import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder, { withFileTypes: true });
  const texts = files
    .filter((file) => file.isFile() && /^(licen[cs]e|notice|copying)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), "utf8").trim());
  return { title: `${name} ${version} (${license})`, text: texts.join("\n\n") };
}

/** The licences of the packages that the given files belong to, which must travel with their code. */
export function licenceNotices(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].filter((folder) => existsSync(join(folder, "package.json"))).map(noticeOf);
  const titlesByText = new Map();
  for (const { title, text } of notices.sort((a, b) => a.title.localeCompare(b.title))) {
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const sections = [...titlesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`);
  return `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

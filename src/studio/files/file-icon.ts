import { ArrowLeftRight, Cpu, File, Pin, Timer, Workflow, type LucideIcon } from "lucide-react";
import { languageOf, type Language } from "../../core/languages/language";

const ICONS: Readonly<Record<Language, LucideIcon>> = {
  algorithm: Workflow,
  architecture: Cpu,
  durations: Timer,
  "com-durations": ArrowLeftRight,
  constraints: Pin,
};

export function fileIcon(path: string): LucideIcon {
  const language = languageOf(path);
  return language ? ICONS[language] : File;
}

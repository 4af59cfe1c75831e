import { toast } from "sonner";

const MOST_MEGABYTES = 50;

/** Null, once the user has been told why, when the file is too large or cannot be read. */
export function readAsBase64(file: File): Promise<string | null> {
  return new Promise((resolve) => {
    const refuse = (reason: string): void => {
      toast.error(`${file.name} ${reason}.`);
      resolve(null);
    };
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => refuse("could not be read");
    if (file.size > MOST_MEGABYTES * 2 ** 20) refuse(`is larger than the limit of ${MOST_MEGABYTES} MB`);
    else reader.readAsDataURL(file);
  });
}

// Saves a picture that the library has drawn, so that it is the same as that of `hexcert draw`.

import { onClick } from "./dom";
import { download } from "./files";

/** Dots of the PNG for each unit of the SVG. */
const PNG_SCALE = 2;

/** As an image an SVG can run no script, whatever names a graph's vertices have. */
export function imageAddress(picture: string): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(picture)}`;
}

async function asPng(picture: string): Promise<Blob> {
  const [image, canvas] = [new Image(), document.createElement("canvas")];
  image.src = imageAddress(picture);
  await image.decode();
  [canvas.width, canvas.height] = [image.width * PNG_SCALE, image.height * PNG_SCALE];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) {
    throw new Error("this browser could not make the PNG. Try the SVG");
  }
  return png;
}

/** Wires up the buttons `PREFIX-png` and `PREFIX-svg`. */
export function offerPictures(prefix: string, name: () => string, draw: () => Promise<string>): void {
  onClick(`${prefix}-png`, async () => download(`${name()}.png`, await asPng(await draw())));
  onClick(`${prefix}-svg`, async () => download(`${name()}.svg`, new Blob([await draw()], { type: "image/svg+xml" })));
}

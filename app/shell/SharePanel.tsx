import { addressOf, currentLink } from "../state/address.ts";
import { PLAIN_PAGE } from "../state/page.ts";
import { CopyBox, LinkBox } from "./LinkBox.tsx";

export default function SharePanel({ link, isCopied }: { link: string; isCopied: boolean }) {
  const source = addressOf(currentLink({ ...PLAIN_PAGE, embed: true })).replaceAll("&", "&amp;");
  const snippet = `<iframe src="${source}" title="IMEX Explorer figure" width="800" height="600" style="border:0;max-width:100%"></iframe>`;
  return (
    <>
      <p role="status">
        <strong>
          {isCopied ? "Link copied. " : "The browser would not copy the link, so please copy it here. "}
        </strong>
        It opens exactly this picture.
      </p>
      <LinkBox link={link} subject="this picture" />
      <p className="quiet">To put the live figure in a web page:</p>
      <CopyBox label="Iframe snippet" text={snippet} />
    </>
  );
}

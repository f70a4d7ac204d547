/** Each of the `moves` holds the place of every finger. */
export async function swipe(page, ...moves) {
  const input = await page.context().newCDPSession(page);
  for (const [n, fingers] of [...moves, []].entries()) {
    await input.send("Input.dispatchTouchEvent", {
      type: n === 0 ? "touchStart" : n < moves.length ? "touchMove" : "touchEnd",
      touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
    });
  }
}

export const pinch = (page, [x, y]) =>
  swipe(
    page,
    ...[40, 50, 65, 80].map((gap) => [
      [x - gap, y],
      [x + gap, y],
    ]),
  );

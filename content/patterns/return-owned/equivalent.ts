class BadTag extends Error {}

function hashtags(post: string): string[] {
  const lower = post.toLowerCase();
  return lower
    .split(" ")
    .filter((word) => word.startsWith("#"))
    .map((word) => {
      const tag = word.slice(1);
      if (tag.includes("#")) throw new BadTag(word);
      return tag;
    });
}

for (const post of ["Out now #Jazz #Vinyl", "Tonight #Live#Free"]) {
  try {
    console.log(`tags: ${hashtags(post).join(", ")}`);
  } catch (error) {
    if (!(error instanceof BadTag)) throw error;
    console.log(`bad tag: ${error.message}`);
  }
}

interface Version {
  major: number;
  minor: number;
}

function parseVersion(text: string): Version {
  const match = /^(\d{1,4})\.(\d{1,4})/.exec(text);
  if (!match) throw new Error("expected MAJOR.MINOR");
  return { major: Number(match[1]), minor: Number(match[2]) };
}

for (const text of ["2.14", "latest"]) {
  try {
    const { major, minor } = parseVersion(text);
    console.log(`major ${major}, minor ${minor}`);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    console.log(`error: ${error.message}`);
  }
}

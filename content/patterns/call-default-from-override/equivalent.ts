abstract class HttpRequest {
  abstract host(): string;

  headers(): string[] {
    return [`Host: ${this.host()}`];
  }
}

class Upload extends HttpRequest {
  readonly body: Blob;

  constructor(body: Blob) {
    super();
    this.body = body;
  }

  host(): string {
    return "files.example";
  }

  override headers(): string[] {
    const length = this.body.size;
    return [...super.headers(), `Content-Length: ${length}`];
  }
}

const body = new Blob(["id,total"]);
console.log(new Upload(body).headers().join("\n"));

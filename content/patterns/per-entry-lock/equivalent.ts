type Room = string[];

class Chat {
  #rooms = new Map<string, Room>();

  room(name: string): Room {
    const room = this.#rooms.get(name) ?? [];
    this.#rooms.set(name, room);
    return room;
  }
}

const chat = new Chat();
const ops = chat.room("ops");
ops.push("deploying");

chat.room("help").push("hi");

ops.push("done");
console.log(`ops: ${ops.join(", ")}`);
console.log(`help: ${chat.room("help").join(", ")}`);

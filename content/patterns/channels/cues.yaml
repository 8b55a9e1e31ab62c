words: send data between communicate producer consumer queue notify messages events worker pool pipeline progress talk signal
errors:
  - all:
      - mpsc::|Sender<|Receiver<|(Send|Recv)Error
    why: The error is about one end of a channel

words: increasing sequential created constructed instances many times number track unique objects

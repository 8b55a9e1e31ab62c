names: [branded type, opaque type]
words: valid invariant confuse mix units email nonempty positive range distinct alias primitive wrapper enforce constraint checked illegal invalid type safe

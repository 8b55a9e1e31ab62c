words: fake emulate imitate simulate inner forward coercion wrapper automatically expose methods parent abuse

words: order before after sequence protocol transition impossible illegal invalid phase step stage lifecycle workflow enforce compile time misuse open closed required

words: common shared payload extra specific header parameterised variants family similar structs differ few fields

mod screens {
    trait Screen {
        fn open(&self) {}
    }

    struct Settings;

    impl Screen for Settings {
        fn open(&self) {
            super.open();
        }
    }
}

fn main() {}

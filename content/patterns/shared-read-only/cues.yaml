words: readers dataset without copying rarely config immutable large lookup threads share reload

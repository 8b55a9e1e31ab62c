names: [join()]
words: return value result collect gather thread partial combine wait finish order output
errors:
  - all:
      - JoinHandle::<T>::join
    why: "`join` takes the handle itself, and gives the thread's result"
  - all:
      - '^panic: .*Any \{ \.\. \}'
    why: '`join` returned the panic of the thread that it waited for'

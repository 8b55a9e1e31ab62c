strong:
  phrases: [async closure, async callback, asyncfn, boxfuture, boxed future, store async function,
    closure that returns future, async function as argument, async function as parameter, boxed async,
    closure returning future, async function pointer]
  code:
    function_type: '-> ?(Pin<Box<dyn Future|(Local)?BoxFuture|Fut\b|impl Future)'
medium:
  phrases: [pin box dyn future, returns future, produces futures, async block, box pin, returned by closure,
    async function, captured variables cannot escape, async handler, escape closure]
  code:
    closure_expression: '^(async |(move )?\|[^|]*\| ?(\{[^{}]*)?(Box::pin\()?async\b)'
weak:
  phrases: [async, future, closure, callback]

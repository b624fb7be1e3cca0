// Some tests need a process in which no SafeTest test is running.
[assembly: DoNotParallelize]

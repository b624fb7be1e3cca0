[assembly: Parallelize(Workers = 4, Scope = ExecutionScope.MethodLevel)]

// The quick run leaves this project's shared scenarios to the other projects that have them.
[assembly: TestCategory("RepeatsScenarios")]

[assembly: Parallelize(Workers = 4, Scope = ExecutionScope.MethodLevel)]

// Of the shared scenarios, the quick run takes only the mounts here.
[assembly: TestCategory("RepeatsScenarios")]

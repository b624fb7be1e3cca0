// Of the shared scenarios, the quick run takes only the mounts here.
[assembly: TestCategory("RepeatsScenarios")]

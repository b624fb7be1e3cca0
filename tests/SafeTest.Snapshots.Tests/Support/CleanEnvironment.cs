namespace SafeTest.Snapshots.Tests;

[TestClass]
public static class CleanEnvironment
{
    // The environment would win over the settings that each inner test is given.
    [AssemblyInitialize]
    public static void Clear(TestContext context)
    {
        foreach (var name in new[] { "CI", "TF_BUILD", "JENKINS_URL", "TEAMCITY_VERSION", "SAFETEST_UPDATE_SNAPSHOTS" })
        {
            Environment.SetEnvironmentVariable(name, null);
        }
    }
}

namespace SafeTest.TestAdapter;

/// <summary>The run settings reach the tests in an environment variable, since xUnit runs them in a child of VSTest's process.</summary>
internal static class Handover
{
    public const string Variable = "_SAFETEST_RUN_SETTINGS";

    /// <summary>The variable's value if VSTest's settings could not be read.</summary>
    public const string Unreadable = "unreadable";
}

namespace SafeTest;

/// <summary>What a <see cref="SafeTestSetup"/> sets for all tests of its project.</summary>
public sealed class SafeTestOptions
{
    /// <summary>Settings by name, such as <c>SAFETEST_TRACE</c>. The environment and the .runsettings file win over these.</summary>
    public IDictionary<string, string?> Settings { get; } = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether SafeTest starts the app even though <c>SAFETEST_URL</c> is set, which then is a proxy in front of it.</summary>
    internal bool StartsAppBehindUrl { get; set; }

    internal List<Func<Task>> AfterAllHooks { get; } = [];

    /// <summary>Runs once, after the last test.</summary>
    public void AfterAll(Func<Task> hook) => AfterAllHooks.Add(hook);
}

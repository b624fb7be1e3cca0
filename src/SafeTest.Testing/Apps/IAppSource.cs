namespace SafeTest.Apps;

/// <summary>Where one test's apps come from.</summary>
internal interface IAppSource
{
    /// <summary>The apps' names. Pages open in the first.</summary>
    IReadOnlyList<string> Names { get; }

    /// <summary>Whether the apps are in other processes, which SafeTest has not started.</summary>
    bool RunsElsewhere { get; }

    /// <summary>Starts an app if no test has yet, and returns the object through which this test controls it.</summary>
    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="client">The test.</param>
    Task<IAppUnderTest> OpenAsync(string name, AppClient client);
}

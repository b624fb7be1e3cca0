namespace SafeTest.Build.Runners;

/// <summary>A project that has one of SafeTest's test packages.</summary>
/// <param name="File">The project file.</param>
/// <param name="Packages">All its packages, direct or not.</param>
/// <param name="References">Its own package references, each with the file that declares it.</param>
public sealed record TestProject(string File, RestoredPackages Packages, IReadOnlyDictionary<string, string> References)
{
    /// <summary>The packages whose central version holds even where they are not referenced.</summary>
    public IReadOnlyList<string> Pinned { get; init; } = [];

    /// <summary>False for a library that test projects share.</summary>
    public bool IsProgram { get; init; }

    /// <summary>Whether VSTest is about to run it, and has no adapter but the project's.</summary>
    public bool NeedsAdapter { get; init; }

    /// <summary>One error with all that is wrong, or none.</summary>
    public IEnumerable<BuildProblem> Check() => RunnerCheck.Run(this);
}

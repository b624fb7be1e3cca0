using SafeTest.Build.Weaving;

namespace SafeTest.Build.RunEnd;

/// <summary>Gives a test assembly what a base class cannot get from its runner: a call at the end of the run, and the results.</summary>
public static class TestWeaver
{
    /// <summary>Changes the assembly in place, if it needs a change and there are no problems.</summary>
    /// <param name="assemblyPath">The test assembly.</param>
    /// <param name="references">The assemblies that it was compiled against.</param>
    /// <param name="keyFile">The key pair that it was signed with, if any.</param>
    public static IReadOnlyList<BuildProblem> Weave(string assemblyPath, IEnumerable<string> references, string? keyFile = null)
    {
        using var resolver = new ReferenceResolver(references);
        using var file = new AssemblyFile(assemblyPath, resolver);
        var problems = new List<BuildProblem>();
        var hasChanged = false;
        if (resolver.TryResolve("SafeTest.MSTest") is { } mstest)
        {
            hasChanged |= ResultWeaver.WeaveForMSTest(file.Module, mstest, new MethodForms(problems));
            hasChanged |= CleanupWeaver.Weave(file.Module, mstest);
        }

        if (resolver.TryResolve("SafeTest.Xunit") is { } xunit)
        {
            hasChanged |= ResultWeaver.WeaveForXunit(file.Module, xunit);
        }

        if (hasChanged && problems.Count == 0)
        {
            file.Save(keyFile);
        }

        return problems;
    }
}

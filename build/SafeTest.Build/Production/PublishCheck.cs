using Mono.Cecil;

namespace SafeTest.Build.Production;

/// <summary>Looks for SafeTest, or an assembly that needs it, among the files of a production publish.</summary>
internal static class PublishCheck
{
    public static IEnumerable<BuildProblem> Check(IEnumerable<string> files) => files
        .Where(file => file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && File.Exists(file))
        .Distinct()
        .Where(HoldsSafeTest)
        .Select(file => new BuildProblem(
            BuildProblem.WovenInProduction,
            $"This production publish would hold '{file}', which is part of SafeTest or was built with it on. "
                + "Build that assembly in Release without SafeTestEnabled, and publish again."));

    private static bool HoldsSafeTest(string file)
    {
        try
        {
            using var module = ModuleDefinition.ReadModule(file);
            return module.Assembly?.Name.Name == "SafeTest" || module.References("SafeTest");
        }
        catch (Exception exception) when (exception is BadImageFormatException or EndOfStreamException)
        {
            // A native library.
            return false;
        }
    }
}

using Microsoft.Build.Framework;
using SafeTest.Build.Production;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestHideDependency : ReportingTask
{
    [Required]
    public string AssetsFile { get; set; } = "";

    [Required]
    public string Copy { get; set; } = "";

    protected override IEnumerable<BuildProblem> Run()
    {
        GeneratedFile.WriteText(Copy, PackDependencies.WithoutSafeTest(File.ReadAllText(AssetsFile)));
        return [];
    }
}

using Microsoft.Build.Framework;
using SafeTest.Build.RunEnd;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestWeaveCleanup : ReportingTask
{
    [Required]
    public string Assembly { get; set; } = "";

    [Required]
    public ITaskItem[] References { get; set; } = [];

    public string? KeyFile { get; set; }

    protected override IEnumerable<BuildProblem> Run()
    {
        try
        {
            CleanupWeaver.Weave(Assembly, References.Select(reference => reference.ItemSpec), KeyFile);
            return [];
        }
        catch (Exception exception)
        {
            Log.LogMessage(MessageImportance.Normal, "{0}", exception);
            return [new(BuildProblem.CannotWeave, $"SafeTest could not add the clean-up that runs AfterAll to '{Assembly}': {exception.Message} The next build tries again.")];
        }
    }
}

using Microsoft.Build.Framework;

namespace SafeTest.Build.Tasks;

/// <summary>Changes the compiler's output, and turns whatever goes wrong into a build error.</summary>
public abstract class WeavingTask : ReportingTask
{
    [Required]
    public string Assembly { get; set; } = "";

    [Required]
    public ITaskItem[] References { get; set; } = [];

    public string? KeyFile { get; set; }

    /// <summary>The end of the error message: what the user can do, or should know, if weaving fails again.</summary>
    protected abstract string WayAround { get; }

    protected abstract IEnumerable<BuildProblem> Weave(IEnumerable<string> references);

    protected sealed override IEnumerable<BuildProblem> Run()
    {
        try
        {
            return Weave(References.Select(reference => reference.ItemSpec));
        }
        catch (Exception exception)
        {
            Log.LogMessage(MessageImportance.Normal, "{0}", exception);
            var message = $"SafeTest could not weave '{Assembly}': {exception.Message} The next build tries again; {WayAround}.";
            return [new(BuildProblem.CannotWeave, message)];
        }
    }
}

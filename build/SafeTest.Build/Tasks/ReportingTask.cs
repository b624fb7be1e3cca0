namespace SafeTest.Build.Tasks;

/// <summary>Runs a plain class and logs the problems that it returns.</summary>
public abstract class ReportingTask : Microsoft.Build.Utilities.Task
{
    public sealed override bool Execute()
    {
        foreach (var problem in Run())
        {
            var file = problem.File ?? "SafeTest";
            if (problem.IsError)
            {
                Log.LogError(null, problem.Code, null, file, problem.Line, 0, 0, 0, "{0}", problem.Message);
            }
            else
            {
                Log.LogWarning(null, problem.Code, null, file, problem.Line, 0, 0, 0, "{0}", problem.Message);
            }
        }

        return !Log.HasLoggedErrors;
    }

    protected abstract IEnumerable<BuildProblem> Run();
}

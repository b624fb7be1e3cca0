using SafeTest.Build.Weaving;

namespace SafeTest.Build.Tasks;

public sealed class SafeTestRehearse : Microsoft.Build.Utilities.Task
{
    public override bool Execute()
    {
        Rehearsal.Start();
        return true;
    }
}

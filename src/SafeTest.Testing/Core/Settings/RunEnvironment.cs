using System.ComponentModel;
using SafeTest.Core;
using SafeTest.Core.Settings;
using SafeTest.TestAdapter;

namespace SafeTest.Setup;

/// <summary>
/// Does for Microsoft.Testing.Platform what VSTest does before it starts the tests. The build adds the call. Not for use in source code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RunEnvironment
{
    /// <summary>Sets the <c>EnvironmentVariables</c> of the run settings, if the tests are this process's program.</summary>
    /// <param name="anyType">A type of the test assembly.</param>
    public static void Apply(Type anyType)
    {
        ArgumentNullException.ThrowIfNull(anyType);

        // VSTest starts xUnit's program too, and has then set the variables of the file that it was given.
        if (!TestProcess.IsProgramOf(anyType.Assembly) || Environment.GetEnvironmentVariable(Handover.Variable) is not null)
        {
            return;
        }

        try
        {
            foreach (var (name, value) in RunSettings.Of(anyType.Assembly).Variables)
            {
                Environment.SetEnvironmentVariable(name, value);
            }
        }
        catch (SafeTestException)
        {
            // Each test throws this again as it starts, where the runner can show it.
        }
    }
}

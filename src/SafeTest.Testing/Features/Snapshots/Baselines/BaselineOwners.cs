using System.Collections.Concurrent;
using SafeTest.Core.Values;
using SafeTest.Sessions;

namespace SafeTest.Features.Snapshots.Baselines;

/// <summary>
/// Which test of a run has which baseline. Rows that differ only in what has no text, such as a lambda, get the same name.
/// </summary>
internal sealed class BaselineOwners
{
    private readonly ConcurrentDictionary<string, TestDescription> owners = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Throws if another test has the file.</summary>
    public void Claim(string path, TestDescription test)
    {
        var owner = owners.GetOrAdd(path, test);
        if (owner.FullName != test.FullName || owner.DisplayName != test.DisplayName || !ValueEquality.AreSame(owner.Row, test.Row))
        {
            throw new SafeTestException(
                $"The tests '{owner.DisplayName}' and '{test.DisplayName}' would share the baseline {path}, "
                + "since their arguments read the same. "
                + "Give each data row a string or a number of its own, or pass each a snapshot name of its own.");
        }
    }
}

using System.Collections.Immutable;
using System.Diagnostics;
using SafeTest.Core.Waits;

namespace SafeTest.Core.Hooks;

/// <summary>The hooks of one kind. A hook may add hooks: one that starts a server can add another that stops it.</summary>
[StackTraceHidden]
internal sealed class Hooks<T>(string name)
{
    private ImmutableList<Func<T, Task>> all = [];

    public int Count => all.Count;

    public void Add(Func<T, Task> hook)
    {
        ArgumentNullException.ThrowIfNull(hook);
        ImmutableInterlocked.Update(ref all, hooks => hooks.Add(hook));
    }

    /// <summary>Runs the hooks in the order in which they were added, until one fails.</summary>
    public async Task PrepareAsync(T argument)
    {
        try
        {
            for (var i = 0; i < all.Count; i++)
            {
                await RunAsync(all[i], argument).ConfigureAwait(false);
            }
        }
        catch (Exception exception)
        {
            throw HookFailure.Of(name, exception);
        }
    }

    /// <summary>Runs every hook, last first, and returns what they threw.</summary>
    public async Task<IReadOnlyList<Exception>> CleanUpAsync(T argument)
    {
        var errors = new List<Exception>();
        foreach (var hook in all.Reverse())
        {
            try
            {
                await RunAsync(hook, argument).ConfigureAwait(false);
            }
            catch (Exception exception)
            {
                errors.Add(exception);
            }
        }

        return errors;
    }

    private Task RunAsync(Func<T, Task> hook, T argument) =>
        WaitLimit.RunAsync([StackTraceHidden] () => hook(argument), $"the {name} hook");
}

using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace SafeTest.Core;

/// <summary>Runs the steps of a clean-up, so that a step that throws does not keep the later ones from running.</summary>
[StackTraceHidden]
internal sealed class ErrorList
{
    private readonly List<Exception> errors = [];

    public IReadOnlyList<Exception> All => [.. errors];

    public void Add(Exception? error)
    {
        if (error is not null)
        {
            errors.Add(error);
        }
    }

    public void Run(Action step)
    {
        try
        {
            step();
        }
        catch (Exception exception)
        {
            errors.Add(exception);
        }
    }

    public async Task RunAsync(Func<Task> step)
    {
        try
        {
            await step().ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            errors.Add(exception);
        }
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
        {
            ExceptionDispatchInfo.Throw(errors is [var only] ? only : new AggregateException(errors));
        }
    }
}

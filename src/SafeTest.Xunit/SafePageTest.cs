using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using SafeTest.Sessions;
using Xunit;
using Xunit.v3;

namespace SafeTest;

/// <summary>The base class of xUnit tests that open the real app, or mount a component in it, with overrides of their own.</summary>
[XunitFramework]
[StackTraceHidden]
[SuppressMessage("Naming", "CA1708", Justification = "Playwright spells TestOK in two ways.")]
public abstract class SafePageTest : SafePageTestBase, IAsyncLifetime
{
    private readonly RunningTest test = new();

    /// <summary>Starts the test here, since under xUnit a derived class's constructor is its first initializer.</summary>
    protected SafePageTest()
    {
        test.Watch(this);
        LeaveRunWhenAbandoned(() => test.Ending(null), test.TimedOut);

        // The step runs on the thread pool, since xUnit's synchronization context may have only the thread that is blocked here.
        Task.Run(() => RunStepAsync(StartAsync, isLast: false)).GetAwaiter().GetResult();
    }

    /// <summary>Runs before the test, after the constructor. An override need not call this one.</summary>
    public virtual ValueTask InitializeAsync() => ValueTask.CompletedTask;

    /// <summary>Runs after the test, while its page is open and its overrides are on. An override need not call this one.</summary>
    public virtual ValueTask DisposeAsync() => ValueTask.CompletedTask;

    ValueTask IAsyncLifetime.InitializeAsync() => new(RunStepAsync(InitializeAsync, isLast: false));

    ValueTask IAsyncDisposable.DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return new(RunStepAsync(CleanUpAsync, isLast: true));
    }

    /// <summary>In a clean-up: whether the test has passed.</summary>
    protected bool TestOK() => test.HasPassed;

    /// <summary><see cref="TestOK"/>, as Playwright's class for this framework spells it.</summary>
    protected bool TestOk() => TestOK();

    /// <inheritdoc/>
    protected sealed override TestDescription DescribeTest() => TestDescription.OfDeepLink ?? test.Describe(GetType());

    /// <summary>xUnit hands a test no settings.</summary>
    protected sealed override string? ReadRunnerSetting(string name) => null;

    private async ValueTask StartAsync()
    {
        await EnterRunAsync(reason => new InvalidOperationException(DynamicSkipToken.Value + reason)).ConfigureAwait(false);
        if (ImplementsLifetimeAgain())
        {
            throw new InvalidOperationException(
                $"{GetType().Name} implements IAsyncLifetime or IAsyncDisposable again, so xUnit would never let SafeTest end its tests. "
                + "Remove the interface from the class's base list, and mark InitializeAsync and DisposeAsync as 'override'.");
        }
    }

    private bool ImplementsLifetimeAgain() => new[] { typeof(IAsyncLifetime), typeof(IAsyncDisposable) }
        .SelectMany(each => GetType().GetInterfaceMap(each).TargetMethods)
        .Any(method => method.DeclaringType != typeof(SafePageTest));

    // xUnit does not call Dispose on a class that has DisposeAsync, so a derived class's Dispose is called here.
    private async ValueTask CleanUpAsync()
    {
        using (this as IDisposable)
        {
            await DisposeAsync();
        }
    }

    // xUnit does not dispose of an instance whose initializer has thrown, so any step that throws is the last.
    private async Task RunStepAsync(Func<ValueTask> step, bool isLast)
    {
        try
        {
            await step();
        }
        catch (Exception error)
        {
            var leaving = LeaveRunAsync(() => test.Ending(error));
            await leaving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (leaving.Exception is { } late)
            {
                throw new AggregateException([error, .. late.InnerExceptions]);
            }

            throw;
        }

        if (isLast)
        {
            await LeaveRunAsync(() => test.Ending(null)).ConfigureAwait(false);
        }
    }
}

using System.Reflection;
using System.Runtime.ExceptionServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore;
using SafeTest.AspNetCore.Containers;
using SafeTest.Core;
using SafeTest.Core.Hooks;
using SafeTest.Hosting;

namespace SafeTest.Apps.InProcess;

/// <summary>Runs the app's own <c>Program</c> on a thread of its own, until its server is listening.</summary>
internal sealed class AppStarter(
    AppUnderTestAttribute app,
    SafeTestAppOptions options,
    LoopbackServer server,
    Action<IServiceCollection> addMountServices)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    // Tells the app's host from any other that the test process builds at the same time.
    private static readonly AsyncLocal<AppStarter?> Starting = new();

    private readonly TaskCompletionSource<SafeTestApp> listening = server.Listening;
    private volatile Exception? lastThrown;

    public async Task<SafeTestApp> StartAsync()
    {
        if (!Directory.Exists(app.ContentRoot))
        {
            throw new SafeTestException(
                $"The folder of the app {app.AssemblyName} is no longer at '{app.ContentRoot}'. Build the tests where they will run.");
        }

        if (options.RunInContentRoot)
        {
            TestProcess.MoveTo(app.ContentRoot);
        }

        using var environment = new StartEnvironment(app, options);
        using var building = HostEvents.OnBuilding(builder =>
        {
            if (Starting.Value == this && !listening.Task.IsCompleted)
            {
                // The values are in the environment already. Adding them again makes them win over the sources that Program has added.
                builder.ConfigureAppConfiguration((_, configuration) => configuration.AddInMemoryCollection(options.Configuration));
                builder.ConfigureWebServices((_, services) => Configure(services));
            }
        });

        AppDomain.CurrentDomain.FirstChanceException += NoteException;
        try
        {
            new Thread(RunProgram) { IsBackground = true, Name = app.AssemblyName }.Start();
            return await listening.Task.WaitAsync(Limit).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            var reason = $"it was not listening after {Limit.TotalSeconds:0} seconds. "
                + "Look for what its Program or a hosted service waits for.";
            throw Failure(reason, lastThrown);
        }
        finally
        {
            AppDomain.CurrentDomain.FirstChanceException -= NoteException;
        }
    }

    private void Configure(IServiceCollection services)
    {
        var own = services.ToList();
        RunServiceHooks(services);
        var added = services.Except(own).ToList();
        AppHooks.AddTo(services);
        addMountServices(services);
        ServerLogging.AddTo(services);
        server.AddTo(services);
        AppContainer.Of(services)!.Postpone(added);
    }

    private void RunServiceHooks(IServiceCollection services)
    {
        try
        {
            options.ServiceHooks.ForEach(configure => configure(services));
        }
        catch (Exception exception)
        {
            // Fails the start here, since Program may catch the exception and carry on.
            listening.TrySetException(HookFailure.Of("App.ConfigureServices", exception));
            throw;
        }
    }

    private void RunProgram()
    {
        Starting.Value = this;
        HostEvents.NoteStartByTests(listening.Task);
        try
        {
            var program = Assembly.Load(new AssemblyName { Name = app.AssemblyName });
            TestProcess.MakeEntry(program);
            server.Hosts.NoteProgram(program);
            var main = program.EntryPoint!;
            var takesArguments = main.GetParameters().Length > 0;
            if (!takesArguments && options.Arguments.Count > 0)
            {
                var reason = "App.Arguments is set, and its Main takes none. Use App.Configuration, or give Main a string[] parameter.";
                listening.TrySetException(Failure(reason, cause: null));
                return;
            }

            object?[] arguments = takesArguments ? [options.Arguments.ToArray()] : [];
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            server.Hosts.TakeNewest();

            // Program often catches a start-up error, logs it and returns.
            var cause = lastThrown;
            var hint = cause is null ? "" : $" The last exception in it was {HookFailure.Summary(cause)}";
            listening.TrySetException(Failure("its Program returned before a server was listening." + hint, cause));
        }
        catch (Exception exception)
        {
            listening.TrySetException(Failure(HookFailure.Summary(exception), exception));
        }
    }

    private void NoteException(object? sender, FirstChanceExceptionEventArgs thrown)
    {
        if (Starting.Value == this)
        {
            lastThrown = thrown.Exception;
        }
    }

    private SafeTestException Failure(string reason, Exception? cause) => new($"The app {app.AssemblyName} did not start: {reason}", cause);
}

using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using SafeTest.Apps;
using SafeTest.Blazor.Staging;
using SafeTest.Browsers.Reuse;
using SafeTest.Reflection;

namespace SafeTest.Mounts.Blazor;

/// <summary>Chooses the mode of one render. docs/mounting.md states the rules.</summary>
/// <param name="markup">The mounted component, where there is just one.</param>
/// <param name="supported">
/// The app's modes. Empty for an app without Razor component endpoints, whose one mode is known only once its router starts.
/// </param>
/// <param name="settings">The test's settings.</param>
internal sealed class MountModes(ComponentMarkup? markup, IReadOnlyList<MountMode> supported, MountSettings settings)
{
    private readonly Type? component = markup?.Component;

    private MountMode? First => supported is [var first, ..] ? first : null;

    private IComponentRenderMode? Declared => component?.GetCustomAttribute<RenderModeAttribute>()?.Mode;

    /// <summary>The mode that the component declares, or the only one in which it can run.</summary>
    private MountMode? Own => Declared switch
    {
        InteractiveServerRenderMode => MountMode.Server,
        InteractiveWebAssemblyRenderMode => MountMode.WebAssembly,
        _ when component?.IsDefined(typeof(ExcludeFromInteractiveRoutingAttribute)) == true => MountMode.Static,
        null when supported is not [] && markup is { NeedsRequest: true } => MountMode.Static,
        _ => null,
    };

    /// <param name="asked">The test's <see cref="RenderOptions.Mode"/>.</param>
    public ModeChoice Choose(MountMode? asked)
    {
        var mode = Check(asked ?? Own ?? settings.DefaultMode, asked);
        if (mode == MountMode.Natural)
        {
            return Check(Own, asked) is { } own ? Fixed(own) : Natural();
        }

        return mode is null ? new(null, First, null) : Fixed(mode.Value);
    }

    /// <summary>Gives back a mode that the app supports as far as is known before its page loads, and throws for any other.</summary>
    public MountMode? Check(MountMode? mode, MountMode? asked)
    {
        var isSupported = supported is [] ? mode is MountMode.Server or MountMode.WebAssembly : supported.Any(each => each == mode);
        return isSupported || mode is null or MountMode.Natural ? mode : throw Unsupported(mode, asked);
    }

    public SafeTestException Unsupported(MountMode? mode, MountMode? asked)
    {
        var source = asked is null && Own is null ? "SAFETEST_MOUNT_MODE" : "RenderOptions.Mode";
        var fix = supported is []
            ? $"It has one mode only, so leave {source} out."
            : $"Set {source} to one that it does ({string.Join(", ", supported)}), or add the mode in the app's Program.";
        return new($"The app does not support the mode {mode}. {fix}");
    }

    /// <summary>What a failed test should say if the mount does not run as the component does in the app, or else null.</summary>
    /// <param name="choice">What <see cref="Choose"/> gave.</param>
    /// <param name="router">Where the app's router runs, or null if it is static.</param>
    public string? Hint(ModeChoice choice, MountMode? router)
    {
        var actual = choice.Under(router);
        var natural = Own ?? Natural().Under(router);
        if (component is null || natural is null || actual == natural)
        {
            return null;
        }

        return $"{TypeNames.Short(component)} was mounted in the mode {actual}, but its own mode in the app is {natural}. "
            + "To mount it that way, set RenderOptions.Mode to MountMode.Natural, "
            + "or leave that out and set SAFETEST_MOUNT_MODE to Natural.";
    }

    private ModeChoice Fixed(MountMode mode) => new(mode, First, mode == MountMode.Static ? null : mode);

    /// <summary>For a component that has no mode of its own.</summary>
    private ModeChoice Natural()
    {
        if (component is null || supported is [])
        {
            return new(null, First, null);
        }

        var hasClient = supported.Contains(MountMode.WebAssembly);
        var isInClient = hasClient && AppAssemblies.IsInClientOf(settings.AppAssemblyName, component.Assembly);
        var isServersOwn = hasClient && component.Assembly.GetName().Name == settings.AppAssemblyName;
        if (Declared is null && PageRoutes.IsPage(component))
        {
            MountMode? onServer = isServersOwn ? MountMode.Server : null;
            return new(null, MountMode.Static, Auto: isInClient ? MountMode.WebAssembly : onServer);
        }

        if (isInClient)
        {
            return new(null, MountMode.WebAssembly, MountMode.WebAssembly);
        }

        // The browser cannot load a component of the server's project, even if the router runs there.
        return isServersOwn ? Fixed(supported.First(mode => mode != MountMode.WebAssembly)) : new(null, First, null);
    }
}

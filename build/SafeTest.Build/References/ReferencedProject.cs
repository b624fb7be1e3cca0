using Mono.Cecil;

namespace SafeTest.Build.References;

/// <summary>A project that the tests reference, and the kind of app that its assembly shows it to be.</summary>
internal sealed class ReferencedProject
{
    public ReferencedProject(string projectFile, string assembly)
    {
        ProjectFile = projectFile;
        Assembly = assembly;

        // An editor loads a project before any build.
        if (!File.Exists(assembly))
        {
            return;
        }

        using var module = ModuleDefinition.ReadModule(assembly, new ReaderParameters { InMemory = true });
        if (module.EntryPoint is null || module.References("SafeTest.Testing"))
        {
            return;
        }

        IsServer = module.References("Microsoft.AspNetCore") || module.References("Microsoft.AspNetCore.Hosting");
        HostsBrowserApp = IsServer && module.References("Microsoft.AspNetCore.Components.WebAssembly.Server");
        IsBrowserApp = !IsServer && module.References("Microsoft.AspNetCore.Components.WebAssembly");
        HasBrowserHooks = module.References("SafeTest.Blazor");
    }

    public string ProjectFile { get; }

    public string Assembly { get; }

    public string Name => Path.GetFileNameWithoutExtension(ProjectFile);

    public bool IsServer { get; }

    public bool HostsBrowserApp { get; }

    public bool IsBrowserApp { get; }

    public bool HasBrowserHooks { get; }
}

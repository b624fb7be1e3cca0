using Mono.Cecil;

namespace SafeTest.Build.References;

/// <summary>A project that the tests reference, and the kind of app that its assembly shows it to be.</summary>
internal sealed class ReferencedProject
{
    public ReferencedProject(string projectFile, string assembly)
    {
        (ProjectFile, Assembly) = (projectFile, assembly);

        // An editor's first look at a project comes before any build.
        using var module = File.Exists(assembly) ? ModuleDefinition.ReadModule(assembly, new ReaderParameters { InMemory = true }) : null;
        if (module?.EntryPoint is not null && !module.References("SafeTest.Testing"))
        {
            IsServer = module.References("Microsoft.AspNetCore") || module.References("Microsoft.AspNetCore.Hosting");
            HostsBrowserApp = IsServer && module.References("Microsoft.AspNetCore.Components.WebAssembly.Server");
            IsBrowserApp = !IsServer && module.References("Microsoft.AspNetCore.Components.WebAssembly");
            HasBrowserHooks = module.References("SafeTest.Blazor");
        }
    }

    public string ProjectFile { get; }

    public string Assembly { get; }

    public string Name => Path.GetFileNameWithoutExtension(ProjectFile);

    public bool IsServer { get; }

    public bool HostsBrowserApp { get; }

    public bool IsBrowserApp { get; }

    public bool HasBrowserHooks { get; }
}

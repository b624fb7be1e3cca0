namespace SafeTest.Build.Weaving;

/// <summary>Puts a guard into each marked member of a compiled assembly.</summary>
public static class Weaver
{
    /// <summary>Weaves the assembly in place, unless it is woven already or one of the returned problems is an error.</summary>
    /// <param name="assemblyPath">The assembly, with its symbols in it or beside it, if it has any.</param>
    /// <param name="references">The assemblies that it was compiled against, SafeTest among them.</param>
    /// <param name="keyFile">The key pair that it was signed with, if any.</param>
    public static IReadOnlyList<BuildProblem> Weave(string assemblyPath, IEnumerable<string> references, string? keyFile = null)
    {
        using var resolver = new ReferenceResolver(references);
        using var file = new AssemblyFile(assemblyPath, resolver);
        var module = file.Module;
        if (module.Assembly.Has(CecilExtensions.Woven))
        {
            return [];
        }

        // Only an assembly that has something to weave needs SafeTest among its references.
        var runtime = new Lazy<RuntimeReferences>(() => new(module));
        var problems = new List<BuildProblem>();
        var handlers = ComponentHandlers.Find(module);
        var points = MarkedMembers.Find(module, problems);
        var forms = new MethodForms(problems);
        points.ForEach(point => forms.Check(point.Method, "is [Overridable]"));
        handlers.ForEach(handler => forms.Check(handler.Method, "is a component's event handler"));
        points.AddRange(ForeignMembers.Wrap(module, runtime, forms, problems));
        var isBrowserApp = BrowserProgram.Hook(module, forms);
        var usesMemoryCache = MemoryCacheUses.Redirect(module, runtime, forms);
        var hasChanges = points.Count > 0 || handlers.Count > 0 || isBrowserApp || usesMemoryCache;
        if (problems.Any(problem => problem.IsError) || !hasChanges)
        {
            return problems;
        }

        var guards = new GuardWriter(runtime.Value);
        points.ForEach(guards.GuardPoint);

        // After the points, so that this guard comes first and a marked handler looks up the right test.
        handlers.ForEach(guards.GuardHandler);
        module.Assembly.CustomAttributes.Add(runtime.Value.Woven(points.Select(point => point.Id)));
        file.Save(keyFile);
        return problems;
    }
}

using Mono.Cecil;

namespace SafeTest.Build.Weaving;

/// <summary>The members of SafeTest.dll and the base library that woven code uses.</summary>
internal sealed class RuntimeReferences
{
    private readonly ModuleDefinition module;
    private readonly ModuleDefinition runtime;
    private readonly MethodReference[] helperAttributes;

    public RuntimeReferences(ModuleDefinition module)
    {
        this.module = module;
        runtime = module.AssemblyResolver.ResolveModule("SafeTest");
        var guard = runtime.GetType("SafeTest.Runtime.Guard");
        MethodReference Method(string name) => module.ImportReference(guard.Methods.Single(method => method.Name == name));

        RunningTests = module.ImportReference(guard.Fields.Single(field => field.Name == "RunningTests"));
        Claims = Method("Claims");
        Intercept = Method("Intercept");
        IsForeignTo = Method("IsForeignTo");
        RunAsOwner = Method("RunAsOwner");

        var system = module.TypeSystem;
        SystemType = Core("System", "Type");
        var handle = new ParameterDefinition(Core("System", "RuntimeTypeHandle", isValueType: true));
        TypeFromHandle = new MethodReference("GetTypeFromHandle", SystemType, SystemType) { Parameters = { handle } };
        NewMemberDelegate = Constructor(Intercept.Parameters.Last().ParameterType, system.Object, system.IntPtr);
        helperAttributes =
        [
            Constructor(Core("System.Runtime.CompilerServices", "CompilerGeneratedAttribute")),
            Constructor(Core("System.Diagnostics", "StackTraceHiddenAttribute")),
            Constructor(Core("System.Diagnostics", "DebuggerHiddenAttribute")),
        ];
    }

    public FieldReference RunningTests { get; }

    public MethodReference Claims { get; }

    public MethodReference Intercept { get; }

    public MethodReference IsForeignTo { get; }

    public MethodReference RunAsOwner { get; }

    public TypeReference SystemType { get; }

    public MethodReference TypeFromHandle { get; }

    public MethodReference NewMemberDelegate { get; }

    public TypeDefinition MemoryCacheCalls => runtime.GetType("SafeTest.Runtime.IMemoryCacheCalls");

    public MethodReference WrapMemoryCache => Import("SafeTest.Runtime.NewMemoryCaches", method => method.Name == "Wrap");

    /// <summary>Keeps a method that the weaver adds out of stack traces, the debugger and coverage.</summary>
    public void Hide(MethodDefinition helper) =>
        helper.CustomAttributes.AddAll(helperAttributes.Select(constructor => new CustomAttribute(constructor)));

    public CustomAttribute Woven(IEnumerable<string> ids)
    {
        var text = module.TypeSystem.String;
        var attribute = new CustomAttribute(Import(CecilExtensions.Woven, method => method.IsConstructor));
        var items = ids.Select(id => new CustomAttributeArgument(text, id)).ToArray();
        attribute.ConstructorArguments.Add(new(new ArrayType(text), items));
        return attribute;
    }

    private MethodReference Import(string type, Func<MethodDefinition, bool> isWanted) =>
        module.ImportReference(runtime.GetType(type).Methods.Single(isWanted));

    private TypeReference Core(string space, string name, bool isValueType = false) =>
        new(space, name, module, module.TypeSystem.CoreLibrary, isValueType);

    private MethodReference Constructor(TypeReference type, params TypeReference[] parameters)
    {
        var constructor = new MethodReference(".ctor", module.TypeSystem.Void, type) { HasThis = true };
        constructor.Parameters.AddAll(parameters.Select(parameter => new ParameterDefinition(parameter)));
        return constructor;
    }
}

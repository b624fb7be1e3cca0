using System.ComponentModel;

namespace SafeTest.JavaScript;

/// <summary>Says that a parameter or result can be <c>undefined</c> and cannot be <c>null</c>. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue)]
public sealed class JsUndefinedAttribute : Attribute;

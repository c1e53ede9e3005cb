{
  # The build for releases and installs. CMakeLists.txt is the one for development.
  'variables': {
    'flags': [
      '-std=c++20', '-O3', '-fexceptions', '-frtti', '-fvisibility=hidden',
      # The transform's error bounds assume that each operation rounds as written.
      '-ffp-contract=off',
      '<!@(node native/configure.js cflags)',
    ],
  },
  'targets': [
    {
      'target_name': 'radix_gmp',
      'sources': ['<!@(node native/configure.js sources)'],
      'include_dirs': ['native', '<!(node -p "require(\'node-addon-api\').include_dir")'],
      'defines': [
        'NDEBUG', 'NAPI_VERSION=8', 'NAPI_CPP_EXCEPTIONS',
        'NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS',
      ],
      'cflags!': ['-fno-omit-frame-pointer'],
      'cflags_cc!': ['-fno-exceptions', '-fno-rtti', '-std=gnu++17'],
      'cflags_cc': ['<@(flags)'],
      'libraries': ['<!@(node native/configure.js libs)'],
      'xcode_settings': {
        'CLANG_CXX_LANGUAGE_STANDARD': 'c++20',
        'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
        'GCC_ENABLE_CPP_RTTI': 'YES',
        'OTHER_CPLUSPLUSFLAGS': ['<@(flags)'],
      },
      'conditions': [
        # The addon's threads outlive a worker that loaded it, so it must stay mapped.
        ['OS=="linux"', {'ldflags': ['-Wl,-z,nodelete']}],
      ],
    },
  ],
}
